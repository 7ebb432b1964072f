package org.divpart.page.teavm;

import org.teavm.extension.spi.reflection.SimpleReflectionPolicy;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lets the page set the command line's options by reflection. */
public final class OptionFields extends SimpleReflectionPolicy {
  @Override
  protected void setup() {
    selectPackage("org.divpart.cli")
        .reflectableFields(
            withAnnotation(Option.class)
                .or(withAnnotation(Parameters.class))
                .or(withAnnotation(Mixin.class)));
  }
}
