package org.etatape.browser.jdk;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a static method the body of the method of the same name and types in another class. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
  /** The name of that class, as Java code would know it. */
  String value();

  /** Whether the method replaced has a receiver, which then comes as the first argument. */
  boolean instance() default false;
}
