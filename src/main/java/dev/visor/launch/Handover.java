package dev.visor.launch;

import dev.visor.control.Endpoint;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a new relay is told by the {@link Standby} that started it. */
public final class Handover {
  private final Map<String, String> notes;
  private Optional<CompanionProcess> standby = Optional.empty();

  private Handover(Map<String, String> notes) {
    this.notes = notes;
  }

  /** Leaves the stream at the journal. */
  public static Handover read(DataInputStream in) throws IOException {
    if (!Notes.read(in).equals(Notes.FORMAT)) {
      throw new ProtocolException("it comes from a newer Visor");
    }
    Map<String, String> notes = new HashMap<>();
    while (!notes.containsKey(Notes.STANDBY)) {
      Notes.Note note = Notes.read(in);
      notes.put(note.name(), note.text());
    }
    return new Handover(notes);
  }

  /** What the last relay put on its {@link StandbyLink} under this name, or nothing. */
  public String note(String name) {
    return notes.getOrDefault(name, "");
  }

  boolean isFromThisBuild() {
    return note(Notes.STANDBY_ROOT).equals(Build.current().root());
  }

  /** Has the standby keep this relay's notes from now on, unless it has died meanwhile. */
  public void connect(StandbyLink standbyLink) {
    String[] words = note(Notes.STANDBY).split(" ", -1);
    Endpoint endpoint = Endpoint.parse(note(Notes.STANDBY));
    standby =
        ProcessHandle.of(Long.parseLong(words[2]))
            .flatMap(
                process ->
                    CompanionProcess.call(process, endpoint, Boolean.parseBoolean(words[3])));
    standby.ifPresent(parent -> standbyLink.attach(parent.line()));
  }

  Optional<CompanionProcess> standby() {
    return standby;
  }
}
