/** The free-flight model beside the HYBRIDGE report D9.4, and beside closed forms. */
@NullMarked
package org.airprox.validation.internal.hybridge;

import org.jspecify.annotations.NullMarked;
