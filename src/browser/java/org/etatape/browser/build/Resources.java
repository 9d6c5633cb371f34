package org.etatape.browser.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.etatape.format.Examples;
import org.etatape.machine.Machine;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Names the resources that travel inside the worker. */
public final class Resources implements ResourcesPolicy {
  @Override
  public String[] supplyResources(Collection<? extends String> classes) {
    List<String> names = new ArrayList<>(List.of("run/version.txt", "examples/index.txt"));
    Examples.names().forEach(name -> names.add("examples/" + Examples.fileName(name)));
    Machine.presets().forEach(name -> names.add("machine/" + name + ".machine"));
    return names.stream().map(name -> "org/etatape/" + name).toArray(String[]::new);
  }
}
