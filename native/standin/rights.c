/*
 * Runs a command with the user's other token: an administrator's if this process has none, and
 * else a plain one. Wine starts everything as administrator, and never asks or raises by itself.
 *
 *   rights COMMAND...
 *
 * Under the name javaw.exe it runs the java.exe beside it, as if the user had answered yes.
 */
#include <windows.h>
#include <wchar.h>

static wchar_t command[1 << 15];

int main(void) {
  const wchar_t *line = GetCommandLineW();
  const wchar_t *rest = *line == L'"' ? wcschr(line + 1, L'"') + 1 : wcschr(line, L' ');
  wchar_t self[MAX_PATH];
  GetModuleFileNameW(NULL, self, MAX_PATH);
  wchar_t *name = wcsrchr(self, L'\\') + 1;
  if (!rest) return 2;
  if (!wcscmp(name, L"javaw.exe")) {
    wcscpy(name, L"java.exe");
    wcscat(wcscat(wcscat(command, L"\""), self), L"\" ");
  }
  wcscat(command, rest + wcsspn(rest, L" "));

  HANDLE own, linked, other;
  DWORD size, status;
  STARTUPINFOW start = {.cb = sizeof start};
  PROCESS_INFORMATION child;
  if (!OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &own) ||
      !GetTokenInformation(own, TokenLinkedToken, &linked, sizeof linked, &size) ||
      !DuplicateTokenEx(linked, MAXIMUM_ALLOWED, NULL, SecurityImpersonation, TokenPrimary, &other) ||
      !CreateProcessAsUserW(other, NULL, command, NULL, NULL, TRUE, 0, NULL, NULL, &start, &child)) {
    return 1;
  }
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  return status;
}
