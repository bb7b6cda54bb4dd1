package beambook.problem;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The English sentences and parts of sentences that the source can put in a diagnostic, with {} for what varies. */
final class SourceSentences extends TreeScanner<Boolean, Boolean> {
    private static final Path SOURCE = Path.of("src/main/java/beambook");

    /** These speak of a command, a folder or the output, and so have no problem's language. */
    private static final Pattern NOT_OF_A_FILE =
            Pattern.compile("(cli/|draw/|site/(output|publish|preview|page|cache)/|typeset/speech/).*");

    /** A file that makes diagnostics, or their words. */
    private static final Pattern SPEAKS = Pattern.compile(
            "[fF]ault|Diagnostic|InputException|Undecided|Unsupported[A-Z](?!peration)|Refus|Unanswerable|ArithmeticException|signRule|obstacle|Hints|Wording|[hH]int\\b");

    private static final Pattern INTERNAL =
            Pattern.compile("Illegal\\w+|Assertion\\w+|UnsupportedOperation\\w+|Unchecked\\w+|FalseEquation");
    private static final Pattern TAKES_NO_PROSE = Pattern.compile(
            "requireNonNull|compile|pattern|matches|replace\\w*|with|alsoTaking|either|equals|startsWith|endsWith|contains|select\\w*|closest|is");
    private static final Pattern NOT_PROSE = Pattern.compile("keys|words|forms|toString");
    private static final Pattern PROSE = Pattern.compile("(^|[ (])[A-Za-z]{2,}[,:;]? | [a-z]{2,}($|[ ,;:?.)])");

    private static final Pattern CONSTANT = Pattern.compile("[A-Z_]+");

    /** Keywords and their synonyms, with none of the small words of a sentence. */
    private static final Pattern WORD_LIST =
            Pattern.compile("(?s)(?!.*(?<![\\w-])(an?|the|its?|is|this|of|one|for)\\s)[\\w\\s+\\\\()\\[\\]-]+");

    private final Set<String> found = new LinkedHashSet<>();
    private boolean inConstant;

    private SourceSentences() {}

    /** By the path of each file below the root package. */
    static Map<String, Set<String>> byFile() throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> all = Files.walk(SOURCE)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                if (!NOT_OF_A_FILE.matcher(name(file)).matches()
                        && SPEAKS.matcher(Files.readString(file)).find()) {
                    files.add(file);
                }
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Map<String, Set<String>> sentences = new LinkedHashMap<>();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, manager, null, List.of("-proc:none"), null, manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                SourceSentences scanner = new SourceSentences();
                scanner.scan(unit, true);
                sentences.put(name(Path.of(unit.getSourceFile().toUri())), scanner.found);
            }
        }
        return sentences;
    }

    private static String name(Path file) {
        return SOURCE.toAbsolutePath()
                .relativize(file.toAbsolutePath())
                .toString()
                .replace('\\', '/');
    }

    /** Whether there are English words outside the quotes. */
    static boolean isProse(String text) {
        String bare = text.replaceAll("`[^`]*`", "``");
        return PROSE.matcher(bare).find() && !bare.matches("(?s).*(\\p{IsCyrillic}|\\(\\?|</|=\").*");
    }

    @Override
    public Boolean visitAnnotation(AnnotationTree annotation, Boolean unused) {
        return true;
    }

    @Override
    public Boolean visitMethod(MethodTree method, Boolean unused) {
        if (!NOT_PROSE.matcher(method.getName()).matches()) {
            super.visitMethod(method, unused);
        }
        return unused;
    }

    @Override
    public Boolean visitNewClass(NewClassTree made, Boolean unused) {
        return INTERNAL.matcher(made.getIdentifier().toString()).matches() ? unused : super.visitNewClass(made, unused);
    }

    @Override
    public Boolean visitVariable(VariableTree variable, Boolean unused) {
        boolean outer = inConstant;
        inConstant |= CONSTANT.matcher(variable.getName()).matches();
        super.visitVariable(variable, unused);
        inConstant = outer;
        return unused;
    }

    @Override
    public Boolean visitMethodInvocation(MethodInvocationTree call, Boolean unused) {
        String called = call.getMethodSelect().toString();
        String name = called.substring(called.lastIndexOf('.') + 1);
        if (called.equals("KeywordSet.keys")) {
            return scan(call.getArguments().get(0), unused);
        }
        if (name.equals("require")) {
            return scan(call.getArguments().stream().limit(2).toList(), unused);
        }
        return TAKES_NO_PROSE.matcher(name).matches()
                ? scan(call.getMethodSelect(), unused)
                : super.visitMethodInvocation(call, unused);
    }

    @Override
    public Boolean visitLiteral(LiteralTree literal, Boolean unused) {
        return note(literal);
    }

    @Override
    public Boolean visitBinary(BinaryTree binary, Boolean unused) {
        return binary.getKind() == Tree.Kind.PLUS ? note(binary) : super.visitBinary(binary, unused);
    }

    private Boolean note(ExpressionTree text) {
        readings(text).stream()
                .map(reading -> reading.replaceAll("(\\{})+", "{}"))
                .filter(reading -> isProse(reading)
                        && !(inConstant && WORD_LIST.matcher(reading).matches()))
                .forEach(found::add);
        return true;
    }

    /** Each way that the conditions in an expression can make it read. */
    private List<String> readings(ExpressionTree text) {
        if (text instanceof LiteralTree literal && literal.getValue() instanceof String words) {
            return List.of(words);
        }
        if (text instanceof ParenthesizedTree inner) {
            return readings(inner.getExpression());
        }
        if (text instanceof ConditionalExpressionTree choice) {
            return Stream.concat(
                            readings(choice.getTrueExpression()).stream(),
                            readings(choice.getFalseExpression()).stream())
                    .toList();
        }
        if (text instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            List<String> ends = readings(sum.getRightOperand());
            return readings(sum.getLeftOperand()).stream()
                    .flatMap(start -> ends.stream().map(end -> start + end))
                    .toList();
        }
        if (!(text instanceof LiteralTree)) {
            scan(text, true);
        }
        return List.of("{}");
    }
}
