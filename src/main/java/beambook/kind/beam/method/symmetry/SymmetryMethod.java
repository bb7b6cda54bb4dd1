package beambook.kind.beam.method.symmetry;

import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamSymmetry;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;
import java.util.Optional;

/** Symmetry gives the forces at two walls and a level tangent at the middle, which leaves one unknown moment. */
public final class SymmetryMethod implements BeamMethod {
    @Override
    public String name() {
        return "symmetry";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        boolean builtIn = beam.supports().size() == 2
                && beam.hinges().isEmpty()
                && beam.steps().isEmpty()
                && beam.supports().stream()
                        .allMatch(support -> support.type() == Support.Type.FIXED
                                && support.isRigid()
                                && beam.axis().isEnd(support.at()));
        if (!builtIn) {
            return Optional.of("it needs one span of one stiffness, rigidly built in at both ends");
        }
        boolean onWalls = beam.loads().stream()
                .anyMatch(
                        load -> load instanceof Load.Concentrated && beam.axis().isEnd(load.from()));
        return BeamSymmetry.holds(beam) && !onWalls
                ? Optional.empty()
                : Optional.of("it needs loads that are symmetric about the middle, with none on the walls");
    }

    @Override
    public boolean opensItself(BeamWork work) {
        return true;
    }

    @Override
    public boolean givesDisplacements(BeamWork work) {
        return true;
    }

    @Override
    public boolean endsInDiagrams() {
        return true;
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        BuiltInHalf half = new BuiltInHalf(work);
        half.solve();
        return half;
    }
}
