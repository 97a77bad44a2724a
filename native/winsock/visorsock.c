/*
 * Stands in for wsock32.dll in a game that lets the player name its socket library. It sends TCP
 * connections for one address to Visor's relay. Every other call goes to Windows' own library
 * unseen: visorsock.def forwards them.
 *
 * The two addresses are in the file beside the DLL that has its name and ends in .ini:
 *   server = game.example.org:4000
 *   relay = 127.0.0.1:4000
 */
#include <winsock.h>
#include <windows.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { LARGEST_FILE = 16384, LONGEST_HOST = 256, LONGEST_PATH = 4096 };

struct endpoint {
  char host[LONGEST_HOST];
  u_short port;
};

static HMODULE self;

/* Keeps plain letters alone, so that UTF-16, byte-order marks and spaces need no care. */
static int read_settings(char *text) {
  wchar_t path[LONGEST_PATH];
  DWORD length = GetModuleFileNameW(self, path, LONGEST_PATH), size = 0, kept = 0;
  if (length < 4 || length >= LONGEST_PATH) return 0;
  wcscpy(path + length - 4, L".ini");
  HANDLE file = CreateFileW(path, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
  if (file == INVALID_HANDLE_VALUE) return 0;
  ReadFile(file, text, LARGEST_FILE - 1, &size, NULL);
  CloseHandle(file);
  for (DWORD i = 0; i < size; i++) {
    unsigned char letter = text[i];
    if (letter == '\r' || letter == '\n') text[kept++] = '\n';
    else if (letter > ' ' && letter <= '~' && letter != '"') text[kept++] = (char)tolower(letter);
  }
  text[kept] = 0;
  return 1;
}

/* The key includes its equals sign. */
static int find(const char *text, const char *key, struct endpoint *found) {
  for (const char *line = text; *line; line += strcspn(line, "\n"), line += strspn(line, "\n")) {
    if (strncmp(line, key, strlen(key))) continue;
    const char *value = line + strlen(key);
    size_t length = strcspn(value, ":\n");
    long port = value[length] == ':' && isdigit(value[length + 1]) ? strtol(value + length + 1, NULL, 10) : 0;
    if (!length || length >= LONGEST_HOST || port < 1 || port > 65535) return 0;
    memcpy(found->host, value, length);
    found->host[length] = 0;
    found->port = htons((u_short)port);
    return 1;
  }
  return 0;
}

static int names(const char *host, struct in_addr address) {
  struct hostent *entry = gethostbyname(host);
  for (char **each = entry ? entry->h_addr_list : NULL; each && *each; each++) {
    if (!memcmp(*each, &address, sizeof address)) return 1;
  }
  return 0;
}

static int is_tcp(SOCKET socket) {
  int type = 0, size = sizeof type;
  return !getsockopt(socket, SOL_SOCKET, SO_TYPE, (char *)&type, &size) && type == SOCK_STREAM;
}

static void redirect(struct sockaddr_in *target) {
  char text[LARGEST_FILE];
  struct endpoint server, relay;
  if (!read_settings(text) || !find(text, "server=", &server) || !find(text, "relay=", &relay)) {
    OutputDebugStringA("visorsock: its .ini needs server=HOST:PORT and relay=ADDRESS:PORT\n");
    return;
  }
  u_long relay_address = inet_addr(relay.host);
  if (relay_address != INADDR_NONE && target->sin_port == server.port && names(server.host, target->sin_addr)) {
    target->sin_addr.s_addr = relay_address;
    target->sin_port = relay.port;
  }
}

int WINAPI visor_connect(SOCKET socket, const struct sockaddr *name, int size) {
  if (!name || size < (int)sizeof(struct sockaddr_in) || name->sa_family != AF_INET || !is_tcp(socket)) {
    return connect(socket, name, size);
  }
  struct sockaddr_in target = *(const struct sockaddr_in *)name;
  redirect(&target);
  return connect(socket, (const struct sockaddr *)&target, sizeof target);
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, LPVOID reserved) {
  (void)reason;
  (void)reserved;
  self = module;
  return TRUE;
}
