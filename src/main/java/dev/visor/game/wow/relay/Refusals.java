package dev.visor.game.wow.relay;

import dev.visor.game.wow.message.Logon;

/** Says why a logon server refused, and what to do. */
final class Refusals {
  private Refusals() {}

  /** A refusal of the proof comes after the version proof, which only password mode spoils. */
  static String explain(int result, boolean proofReplaced) {
    return "The server refused the logon: "
        + switch (result) {
          case 0x03 -> "the account is banned.";
          case Logon.UNKNOWN_ACCOUNT, Logon.WRONG_PASSWORD ->
              "the account or the password is wrong."
                  + (proofReplaced ? " Restart Visor to give it another password." : "");
          case 0x06 -> "the account is already online. Wait a minute, and try again.";
          case Logon.BAD_VERSION ->
              proofReplaced
                  ? "it checks the client's files (StrictVersionCheck), and that proof does not hold through password mode."
                      + " Connect without Visor, or use --key-file on a server of your own."
                  : "it does not accept this version of the game.";
          case 0x0A -> "it wants the client to download a patch. Connect without Visor once.";
          case 0x0C -> "the account is suspended.";
          default -> String.format("result 0x%02X. The game may say more.", result);
        };
  }
}
