package org.etatape.browser.build;

import java.util.List;
import org.etatape.browser.jdk.Texts;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Makes a lookbehind start at {@link Texts#lookBehindStart}. TeaVM tries it from every earlier
 * place in the text, so that reading a long line would take quadratic time.
 */
public final class ShortLookBehind implements ClassHolderTransformer {
  private static final List<String> TARGETS =
      List.of("java.util.regex.NegativeLookBehind", "java.util.regex.PositiveLookBehind");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (TARGETS.contains(type.getName())) {
      type.getMethods().stream().map(MethodHolder::getProgram).forEach(ShortLookBehind::mend);
    }
  }

  private static void mend(Program program) {
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof InvokeInstruction search
            && search.getMethod().getName().equals("findBack")) {
          Variable[] arguments = search.getArguments().toArray(new Variable[0]);
          InvokeInstruction start = new InvokeInstruction();
          start.setType(InvocationType.SPECIAL);
          start.setMethod(
              new MethodReference(Texts.class, "lookBehindStart", int.class, int.class, int.class));
          start.setArguments(arguments[0], arguments[1]);
          start.setReceiver(program.createVariable());
          search.insertPrevious(start);
          arguments[0] = start.getReceiver();
          search.setArguments(arguments);
        }
      }
    }
  }
}
