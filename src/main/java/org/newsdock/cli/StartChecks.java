package org.newsdock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.newsdock.check.drawing.FullDecode;
import org.newsdock.io.Limit;
import org.newsdock.io.SettingException;
import org.newsdock.io.Variable;
import org.newsdock.settings.UnknownVariables;
import picocli.CommandLine;

/** Reads the variables that all commands share, so that a wrong one stops the start and not the work. */
final class StartChecks implements CommandLine.IExecutionStrategy {
    private static final int WRONG_SETTING = 2;

    @Override
    public int execute(CommandLine.ParseResult parsed) {
        Integer help = CommandLine.executeHelpRequest(parsed);
        if (help != null) {
            return help;
        }
        PrintWriter err = parsed.commandSpec().commandLine().getErr();
        List<String> faults = faults();
        print(err, UnknownVariables.warnings(System.getenv().keySet()), faults);
        return faults.isEmpty() ? new CommandLine.RunLast().execute(parsed) : WRONG_SETTING;
    }

    static void print(PrintWriter err, List<String> warnings, List<String> faults) {
        warnings.forEach(warning -> err.println("newsdock: warning: " + TextReport.printable(warning)));
        faults.forEach(fault -> err.println("newsdock: " + TextReport.printable(fault)));
    }

    private static List<String> faults() {
        List<Runnable> readings = new ArrayList<>(
                List.of(FullDecode::isOn, Variable::workerHeap, Variable::zipCodePage, Variable::requireSchemasFolder));
        Stream.of(Limit.values()).forEach(limit -> readings.add(limit::value));
        List<String> faults = new ArrayList<>();
        for (Runnable reading : readings) {
            try {
                reading.run();
            } catch (SettingException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        return faults;
    }
}
