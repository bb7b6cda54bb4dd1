package beambook.site.index;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;

/** Data as a script, since a page opened from disk may run a script but may not fetch a file. */
public final class DataScript {
    private static final Gson JSON = new Gson();

    private DataScript() {}

    /** {@code load} in {@code page.js} takes the value from the script's element. */
    public static byte[] of(Object data) {
        StringBuilder script = new StringBuilder("document.currentScript.data=");
        JSON.toJson(data, script);
        return script.append(";\n").toString().getBytes(StandardCharsets.UTF_8);
    }
}
