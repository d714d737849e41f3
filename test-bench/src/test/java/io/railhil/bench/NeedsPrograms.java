package io.railhil.bench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test, or a class of them, that needs more than a JDK. {@link Programs} serves no other,
 * so {@code .ci/bare} cannot miss one.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("programs")
@ExtendWith(Programs.Marked.class)
public @interface NeedsPrograms {}
