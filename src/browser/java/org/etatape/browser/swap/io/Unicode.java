package org.etatape.browser.swap.io;

import org.teavm.jso.JSBody;

/** Asks the browser, since TeaVM has no normaliser. */
public final class Unicode {
  private Unicode() {}

  public static String nfc(String text) {
    return hostNormalize(text, "NFC");
  }

  public static String nfkc(String text) {
    return hostNormalize(text, "NFKC");
  }

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  private static native String hostNormalize(String text, String form);
}
