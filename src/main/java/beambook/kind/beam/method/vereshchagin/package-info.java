/** Vereshchagin's rule: Mohr's integral by multiplying diagrams. */
@NullMarked
package beambook.kind.beam.method.vereshchagin;

import org.jspecify.annotations.NullMarked;
