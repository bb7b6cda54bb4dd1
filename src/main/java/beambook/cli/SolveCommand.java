package beambook.cli;

import beambook.algebra.Expr;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Outcome;
import beambook.problem.SolvedProblem;
import beambook.read.text.Faults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code beambook solve}. */
@Command(name = "solve", description = "Print the answers to problems.")
final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A problem's Markdown file.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    private boolean json;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        for (Path file : files) {
            Faults faults = new Faults();
            Optional<String> answers = WorkedFile.of(file, console, faults)
                    .filter(worked -> !faults.hasErrors())
                    .flatMap(worked -> console.guarded(
                            file, faults, () -> json ? JsonReport.answers(file, worked) : text(file, worked)));
            console.report(faults.list());
            if (answers.isPresent()) {
                console.out().println(answers.get());
            } else if (json) {
                console.out().println(JsonReport.errors(file, faults.list()));
            }
        }
        return console.status();
    }

    private static String text(Path file, WorkedFile worked) {
        List<String> lines =
                new ArrayList<>(List.of(file + ": " + worked.document().title()));
        SolvedProblem solved = worked.solved();
        if (solved == null) {
            lines.add("  This page states no problem.");
        } else {
            AnswerNotation reporting = new AnswerNotation(solved.problem());
            solved.answersOrImplied().forEach(answer -> lines.add("  " + line(answer, reporting)));
            solved.outcome().rulings().orElse(List.of()).forEach(ruling -> lines.add("  " + line(ruling)));
        }
        return lines.stream().map(SourceExcerpts::printable).collect(Collectors.joining(System.lineSeparator()));
    }

    private static String line(Outcome.Ruling ruling) {
        return ruling.check()
                + (ruling.holds() ? " holds." : " does not hold.")
                + (ruling.words() == null ? "" : " " + ruling.words());
    }

    /** With given letters, the formula comes before the number, unless it has numbers with units of its own. */
    private static String line(Answer answer, AnswerNotation reporting) {
        Notation notation = reporting.notation();
        Real value = answer.value();
        Expr formula = notation.withUnit(value, answer.find().query().dimension());
        boolean both = !notation.known().withNumbers(value).equals(value) && !(formula instanceof Expr.Measure);
        return answer.find().text() + " = " + (both ? value + " = " : "") + PlainText.of(reporting.reported(answer));
    }
}
