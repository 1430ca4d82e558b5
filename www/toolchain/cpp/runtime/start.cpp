// Where a run starts, and where an exception that nobody catches ends.
#include <cxxabi.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <stdexcept>
#include <typeinfo>

#include "host.h"

extern "C" void _start();
// Written for each program by statics.ts.
extern "C" void __place_statics();

[[noreturn]] static void reportUncaught(const char* what) {
  const char* type = abi::__cxa_current_exception_type()->name();
  // Demangling in general would make every program larger, and slower to link.
  static char name[100] = "std::";
  char* rest;
  bool isStandard = strncmp(type, "St", 2) == 0;
  if (strtol(type + 2 * isStandard, &rest, 10) == 0) __host_uncaught("exception", what);
  strncat(name, rest, 90);
  __host_uncaught(isStandard ? name : rest, what);
}

extern "C" void __run_program() {
  __place_statics();
  // Otherwise the first line would be written at once, ahead of an unsynced cout.
  setvbuf(stdout, nullptr, _IOFBF, 0);
  try {
    _start();
  } catch (const std::exception& exception) {
    reportUncaught(exception.what());
  } catch (...) {
    reportUncaught("");
  }
}

// The compiled part of libc++ calls this where it would have thrown, as stoi does.
void throwForLibrary(const char* format, ...) asm("_ZNSt3__222__libcpp_verbose_abortEPKcz");
void throwForLibrary(const char* format, ...) {
  va_list values;
  va_start(values, format);
  const char* what = strstr(format, "with message") && !strstr(format, "%i") ? va_arg(values, const char*) : format;
  va_end(values);
  auto names = [&](const char* type) { return strncmp(format, type, strlen(type)) == 0; };
  if (names("invalid_argument")) throw std::invalid_argument(what);
  if (names("out_of_range")) throw std::out_of_range(what);
  if (names("length_error")) throw std::length_error(what);
  if (names("bad_alloc")) throw std::bad_alloc();
  throw std::runtime_error(what);
}
