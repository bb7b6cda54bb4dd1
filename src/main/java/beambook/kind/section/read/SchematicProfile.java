package beambook.kind.section.read;

import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.read.table.TableRow;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A row that lists properties and no outline. It is given walls of usual proportions, only so that it can be drawn. */
final class SchematicProfile {
    /** How far Wx may be from 2 Ix/h. */
    private static final double RATIO = 0.05;

    private final Map<ProfileColumn, Real> listed;
    private final Real height;
    private final Real ix;
    private final Real wx;

    SchematicProfile(Map<ProfileColumn, Real> listed, TableRow row) {
        this.listed = listed;
        height = figure(ProfileColumn.HEIGHT)
                .orElseGet(() -> figure(ProfileColumn.IX)
                        .orElseThrow()
                        .times(2)
                        .over(figure(ProfileColumn.WX).orElseThrow()));
        ix = figure(ProfileColumn.IX)
                .orElseGet(() ->
                        figure(ProfileColumn.WX).orElseThrow().times(height).over(2));
        wx = figure(ProfileColumn.WX).orElseGet(() -> ix.times(2).over(height));
        if (Math.abs(wx.times(height).over(ix).toDouble() / 2 - 1) > RATIO) {
            throw row.fault("`Wx`, `Ix` and `h` of this profile do not agree", ListedFigures.hint(ProfileColumn.WX));
        }
        if (!listed.containsKey(ProfileColumn.AREA) && !listed.containsKey(ProfileColumn.MASS)) {
            throw row.fault(
                    "this profile has no outline, and neither `mass` nor `A`",
                    "add one of the two, or the columns `h`, `b`, `tw` and `tf`");
        }
    }

    /** Any two of the height, Ix and Wx give the third. */
    static boolean canBeMade(Set<ProfileColumn> columns) {
        return Stream.of(ProfileColumn.HEIGHT, ProfileColumn.IX, ProfileColumn.WX)
                        .filter(columns::contains)
                        .count()
                > 1;
    }

    private Optional<Real> figure(ProfileColumn column) {
        return Optional.ofNullable(listed.get(column));
    }

    Map<ProfileColumn, Real> dimensions() {
        Map<ProfileColumn, Real> sizes = new EnumMap<>(Map.of(
                ProfileColumn.HEIGHT,
                height,
                ProfileColumn.WIDTH,
                height.over(2),
                ProfileColumn.WEB,
                height.over(30),
                ProfileColumn.FLANGE,
                height.over(20)));
        figure(ProfileColumn.MASS).ifPresent(mass -> sizes.put(ProfileColumn.MASS, mass));
        return sizes;
    }

    Set<Profile.Omission> omitted() {
        Set<Profile.Omission> omitted = EnumSet.of(Profile.Omission.OUTLINE);
        if (!listed.containsKey(ProfileColumn.AREA)) {
            omitted.add(Profile.Omission.AREA);
        }
        if (!listed.containsKey(ProfileColumn.IY)) {
            omitted.add(Profile.Omission.WEAK_AXIS);
        }
        if (halfMoment().isEmpty()) {
            omitted.add(Profile.Omission.HALF_MOMENT);
        }
        return Set.copyOf(omitted);
    }

    /** Sx is half the first moment in GOST and the plastic modulus in Britain; in America it is Wx again. */
    private Optional<Real> halfMoment() {
        return figure(ProfileColumn.SX)
                .filter(sx -> Math.abs(sx.over(wx).toDouble() - 1) > RATIO)
                .map(sx -> sx.toDouble() > wx.toDouble() ? sx.over(2) : sx);
    }

    Profile.Table table(Profile.Form form) {
        return new Profile.Table(
                figure(ProfileColumn.AREA).orElse(height.pow(2).over(12)),
                ix,
                wx,
                halfMoment().orElse(Real.ZERO),
                figure(ProfileColumn.IY).orElse(ix.over(10)),
                figure(ProfileColumn.WY).orElse(Real.ZERO),
                form == Profile.Form.CHANNEL ? height.over(7) : Real.ZERO,
                null);
    }
}
