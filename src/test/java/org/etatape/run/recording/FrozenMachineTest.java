package org.etatape.run.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.etatape.machine.Machine;
import org.etatape.machine.MachineField;
import org.etatape.run.Result;
import org.junit.jupiter.api.Test;

/** Presets, fields and options that came after a file was saved must not change its meaning. */
class FrozenMachineTest {
  /** The standard machine has since been given a slow stretch, and this run had none. */
  @Test
  void aRecordingKeepsItsMachineAndItsCounts() {
    Result result = RecordingFile.read(Frozen.file("format-1.eta")).result();
    Machine machine = result.settings().machine();
    assertThat(machine.name()).isEqualTo("standard");
    assertThat(machine.edits()).isEqualTo(Map.of(MachineField.SLOW_REWIND_FEET, "0"));
    assertThat(machine.drive().rewindOrderMillis()).isZero();
    assertThat(result.cost().elapsedSeconds()).isCloseTo(0.558894244, within(1e-9));
    assertThat(result.cost().passes()).isEqualTo(27);
    assertThat(result.cost().operations()).isEqualTo(130);
    assertThat(result.settings().batch()).isEqualTo(1);
    assertThat(result.settings().holdWords()).hasValue(0);
    assertThat(result.settings().isExact()).isFalse();
  }

  @Test
  void aMachineFileWithoutTheLaterFieldsIsTheSameMachine() {
    assertThat(Machine.open(Frozen.file("format-1.machine").toString()))
        .isEqualTo(Machine.open("ibm7094"));
  }
}
