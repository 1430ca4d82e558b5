// Reads and writes files through streams, keeps a log, and finds its way by exceptions.
#include <fstream>
#include <stdexcept>

#define main() declaredOnly(); void solveStreams()
#include "../../solutions/split.cpp"
#undef main

struct Solved : runtime_error {
  Solved() : runtime_error("solved") {}
};

struct Flusher {
  ~Flusher() { cout.flush(); }
};

void solveAndThrow() {
  Flusher flusher;
  try {
    stoi("wine");
  } catch (const invalid_argument&) {
    solveStreams();
    throw Solved();
  }
}

int main() {
  ifstream input("input.txt");
  ofstream log("debug.out"), output("output.txt");
  log << "1 2/3" << endl;
  puts("starting");
  cin.rdbuf(input.rdbuf());
  auto* screen = cout.rdbuf(output.rdbuf());
  try {
    try {
      solveAndThrow();
    } catch (int) {
      return 1;
    } catch (...) {
      throw;
    }
  } catch (const exception& caught) {
    cout.rdbuf(screen);
    exit(strcmp(caught.what(), "solved"));
  }
  return 2;
}
