package beambook.draw;

import beambook.text.Text;
import java.util.List;

/**
 * A drawing: panels one under another on one horizontal scale.
 *
 * @param description what it shows, in plain words, for a reader who cannot see it
 */
public record Figure(Text caption, String description, List<Panel> panels) {
    /** Whether it is narrow enough, at about 300 pixels, to stand beside the equations that follow it. */
    public boolean isSmall() {
        return room().isSmall();
    }

    AxisRoom room() {
        return panels.stream().map(Panel::room).reduce(AxisRoom.NONE, AxisRoom::atLeast);
    }
}
