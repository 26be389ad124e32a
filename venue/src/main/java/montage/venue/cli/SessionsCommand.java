package montage.venue.cli;

import montage.ops.Observed;
import picocli.CommandLine;

@CommandLine.Command(name = "sessions", description = "Shows every FIX session, with its next sequence numbers.")
final class SessionsCommand extends OpsCommand {
    @Override
    public Integer call() {
        TextTable table = new TextTable("SESSION", "KIND", "FIRM", "FIX", "STATE", "NEXT IN", "NEXT OUT", "ADDRESS");
        for (Observed.Session session : fetch("/api/sessions", Observed.Session[].class)) {
            table.add(
                    session.name(),
                    session.kind(),
                    session.firm(),
                    session.version(),
                    session.loggedOn() ? "logged on" : "offline",
                    session.nextIn(),
                    session.nextOut(),
                    session.address());
        }
        print(table);
        return 0;
    }
}
