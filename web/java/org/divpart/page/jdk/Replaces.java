package org.divpart.page.jdk;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** In WebAssembly, this static method is the body of the one of its name in another class. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
  /** The name of the other class. */
  String value();

  /** Whether the first parameter stands for {@code this}. */
  boolean ofInstance() default false;
}
