/** A straight Euler-Bernoulli beam and its exact solver. Up and counterclockwise are positive here. */
@NullMarked
package beambook.kind.beam.model;

import org.jspecify.annotations.NullMarked;
