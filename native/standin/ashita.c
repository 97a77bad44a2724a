/*
 * A stand-in for Ashita-cli.exe. It writes into launched.txt, in its working folder, whether it runs
 * as administrator and then the boot profile that it was given.
 *
 *   ashita PROFILE
 */
#include <stdio.h>
#include <windows.h>

int main(int count, char **words) {
  char path[MAX_PATH];
  HANDLE token;
  DWORD elevated = 0, size;
  if (count != 2) return 2;
  snprintf(path, sizeof path, "config\\boot\\%s", words[1]);
  FILE *profile = fopen(path, "rb"), *report = fopen("launching.txt", "wb");
  if (!profile || !report) return 1;
  OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token);
  GetTokenInformation(token, TokenElevation, &elevated, sizeof elevated, &size);
  fprintf(report, "%s\n", elevated ? "administrator" : "user");
  for (int c; (c = fgetc(profile)) != EOF;) fputc(c, report);
  fclose(report);
  return rename("launching.txt", "launched.txt");
}
