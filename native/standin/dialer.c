/*
 * A stand-in for a game that loads its socket library by name, and finds its functions by name or
 * by number. It sends "hello" to each port of 127.0.0.1 in turn, and prints the answers.
 *
 *   dialer LIBRARY PORT...
 */
#include <winsock.h>
#include <stdio.h>
#include <stdlib.h>

#define CALL(name) ((__typeof__(&name))(void *)GetProcAddress(library, #name))
#define CALL_NUMBER(name, number) ((__typeof__(&name))(void *)GetProcAddress(library, MAKEINTRESOURCEA(number)))

int main(int count, char **words) {
  enum { CONNECT = 4, RECV = 16 };
  HMODULE library = count > 1 ? LoadLibraryA(words[1]) : NULL;
  WSADATA about;
  if (!library || CALL(WSAStartup)(MAKEWORD(1, 1), &about)) return 1;
  for (int i = 2; i < count; i++) {
    char answer[64] = "";
    struct sockaddr_in to = {.sin_family = AF_INET, .sin_port = CALL(htons)(atoi(words[i]))};
    to.sin_addr.s_addr = CALL(inet_addr)("127.0.0.1");
    SOCKET line = CALL(socket)(AF_INET, SOCK_STREAM, 0);
    if (CALL_NUMBER(connect, CONNECT)(line, (struct sockaddr *)&to, sizeof to)) {
      printf("error %d\n", CALL(WSAGetLastError)());
    } else {
      CALL(send)(line, "hello", 5, 0);
      CALL_NUMBER(recv, RECV)(line, answer, sizeof answer - 1, 0);
      printf("answer %s\n", answer);
    }
    CALL(closesocket)(line);
  }
  return CALL(WSACleanup)();
}
