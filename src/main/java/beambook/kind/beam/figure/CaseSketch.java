package beambook.kind.beam.figure;

import beambook.algebra.Piecewise;
import beambook.algebra.Real;
import beambook.kind.beam.model.Support;
import beambook.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A length of the beam as a case of the table.
 *
 * @param bent its bent shape, positive up, to any scale
 * @param marks the deflections to name on that shape
 */
public record CaseSketch(
        Text title,
        Real from,
        Real to,
        List<Support> supports,
        List<LabelledLoad> loads,
        @Nullable Piecewise bent,
        List<NamedOrdinate> marks) {}
