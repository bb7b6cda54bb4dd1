package beambook.kind.beam.statics;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.text.Text;

/**
 * A peak of the shear or of the bending moment that is on the page.
 *
 * @param value with the book's sign
 * @param position on the axis
 * @param place in words, such as "at B"
 */
public record ForcePeak(Letter letter, Real value, Real position, Text place) {}
