package org.etatape.browser;

import java.util.List;
import org.etatape.lab.Lab;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;

/** The entry to the simulator, which the page's worker.js calls. */
public final class LabWorker {
  private static final Lab LAB = new Lab(LabWorker::postProgress);

  private LabWorker() {}

  @JSExport
  public static String answer(String question, String[] words) {
    return LAB.answer(question, List.of(words));
  }

  @JSBody(params = "text", script = "postMessage({progress: text});")
  private static native void postProgress(String text);
}
