// After sync_with_stdio(false), GCC's cin and cout have buffers of their own, so they no longer keep in step with
// scanf and printf. libc++ would ignore the call.
#include <unistd.h>

#include <iostream>

namespace {
class Buffer : public std::streambuf {
  // As in GCC's library.
  char bytes[8191];

  int underflow() override {
    ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count <= 0) return EOF;
    setg(bytes, bytes, bytes + count);
    return traits_type::to_int_type(*bytes);
  }

  int sync() override {
    bool isWritten = pptr() == pbase() || write(STDOUT_FILENO, pbase(), pptr() - pbase()) > 0;
    if (pbase()) setp(bytes, bytes + sizeof bytes);
    return isWritten ? 0 : -1;
  }

  int overflow(int next) override {
    if (sync() != 0) return EOF;
    setp(bytes, bytes + sizeof bytes);
    return next == EOF ? 0 : sputc(next);
  }
};
}  // namespace

extern "C" bool __wrap__ZNSt3__28ios_base15sync_with_stdioEb(bool wantsSync) {
  static bool isSynced = true;
  bool wasSynced = isSynced;
  if (isSynced && !wantsSync) {
    isSynced = false;
    // They are never freed, since cout is flushed after all destructors.
    std::cin.rdbuf(new Buffer);
    std::cout.rdbuf(new Buffer);
  }
  return wasSynced;
}
