package org.etatape.io;

import java.text.Normalizer;

/** Unicode's normal forms. Nothing else calls the platform for them, so a browser can fill in. */
public final class Unicode {
  private Unicode() {}

  /** The text with each accent joined to its letter. */
  public static String nfc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Like {@link #nfc}, and with subscript, italic and full-width characters made plain. */
  public static String nfkc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }
}
