package org.airprox.input;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a record component that is read from a scenario file. Its key is the component's name
 * in snake_case. It is required, unless it has a default or is {@code @Nullable}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
  /** What the setting means, as editors and forms show it. */
  String help();

  /** The kind of unit that the user must write. The component receives the value in SI. */
  Dimension unit() default Dimension.NONE;

  /** The values allowed. Like the unit, it applies to the elements of a list and to a law. */
  Range range() default Range.ANY;

  /** The default, as the user would write it: {@code "3 m"}, {@code "true"}, {@code "[]"}. */
  String otherwise() default "";
}
