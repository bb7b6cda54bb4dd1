package beambook.kind.beam.method.conjugatebeam;

import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SupportConditions;
import java.util.Optional;

/** Finds slopes and deflections as the shears and moments of a beam whose load is the real one's curvature. */
public final class ConjugateBeamMethod implements BeamMethod {
    @Override
    public String name() {
        return "conjugate-beam";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        if (beam.indeterminacy() > 0) {
            return Optional.of("its load is the moment diagram, which statics gives only on a determinate beam");
        }
        if (beam.hasCurvedLoad()) {
            return Optional.of("it splits the moment diagram into standard figures, which a curved load does not give");
        }
        boolean plain = beam.hasRigidSupports()
                && beam.supports().stream()
                        .allMatch(support -> support.holdsDeflection()
                                && (!support.holdsSlope() || beam.axis().isEnd(support.at())));
        return plain
                ? Optional.empty()
                : Optional.of("only rigid pins, rollers and walls at the ends have standard conjugate supports");
    }

    /** A cantilever's moments come from its free end. */
    @Override
    public boolean opensItself(BeamWork work) {
        return work.beam().supports().size() == 1;
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        SupportConditions.state(work, work.beam().restraints());
        ConjugateBeam conjugate = ConjugateBeam.of(work);
        ElasticLoad load = new ElasticLoad(conjugate);
        load.findOrdinates();
        work.sheet().step("conjugate.title");
        conjugate.introduce();
        load.write();
        ConjugateStatics statics = new ConjugateStatics(conjugate, load);
        statics.reactions();
        return statics;
    }
}
