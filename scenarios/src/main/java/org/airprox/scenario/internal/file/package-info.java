/**
 * The scenario file, block by block. The reader, the schema and the forms all derive from these
 * records.
 */
@NullMarked
package org.airprox.scenario.internal.file;

import org.jspecify.annotations.NullMarked;
