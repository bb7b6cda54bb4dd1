package beambook.typeset.parse;

import beambook.typeset.token.TexException;
import beambook.typeset.token.TexToken;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The colours of a formula. A browser would show a misspelt one as black, so names are checked. */
final class ColourParser {
    private static final Pattern HEX = Pattern.compile("#[0-9a-f]{3}|#?[0-9a-f]{6}");

    /** The named colours of CSS. */
    private static final List<String> NAMES = List.of("""
            aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
            burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
            darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid
            darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet
            deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro
            ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki
            lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow
            lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
            lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine
            mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise
            mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab
            orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru
            pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown
            seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen steelblue tan
            teal thistle tomato transparent turquoise violet wheat white whitesmoke yellow yellowgreen
            """.split("\\s"));

    private ColourParser() {}

    static String css(TexToken command, String written) throws TexException {
        String colour = written.toLowerCase(Locale.ROOT);
        if (NAMES.contains(colour)) {
            return colour;
        }
        if (HEX.matcher(colour).matches()) {
            return colour.startsWith("#") ? colour : "#" + colour;
        }
        throw command.fault(
                "Unknown colour " + written,
                AllowedCommands.suggestion(colour, NAMES, "Use a CSS name such as red, or a code such as #1a7f37."));
    }
}
