// A contestant's program with the habit or the fault that its first argument names. The second is the real solver,
// which it leans on for the answer, and the third is a number that some habits take.
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#define MB (1 << 20)
#define IS(name) (strcmp(argv[1], name) == 0)

static char input[MB], answer[MB];

static void solve(const char *solver) {
  FILE *copy = tmpfile();
  fputs(input, copy);
  rewind(copy);
  dup2(fileno(copy), 0);
  setenv("SOLVER", solver, 1);
  FILE *pipe = popen("\"$SOLVER\"", "r");
  fread(answer, 1, MB - 1, pipe);
  pclose(pipe);
}

static int recurse(int kilobytes) {
  volatile char frame[1000] = {1};
  return kilobytes ? recurse(kilobytes - 1) + frame[0] : 0;
}

static void hold(size_t megabytes) {
  volatile char *block = (char *)malloc(megabytes * MB);
  for (size_t at = 0; at < megabytes * MB; at += 4096) block[at] = 1;
}

/** Tells the test that this point is reached, and waits for its word. */
static void meet(void) {
  FILE *file = fopen("waiting", "w");
  fprintf(file, "%d\n", getpid());
  fclose(file);
  for (int naps = 0; naps < 6000 && access("go", F_OK) != 0; naps++) usleep(10000);
}

/** Its child keeps the pipes open, and must not outlive the run. */
static void hang(void) {
  if (pid_t child = fork()) {
    FILE *log = fopen("log", "a");
    fprintf(log, "%d\n", child);
    fclose(log);
  }
  sleep(600);
}

int main(int argc, char **argv) {
  int number = argc > 3 ? atoi(argv[3]) : 0;
  if (strncmp(argv[1], "files", 5) == 0) {
    if (!freopen("a.in", "r", stdin)) return 0;
    if (IS("files-once") && access("written", F_OK) == 0) return 0;
    if (IS("files-once")) fclose(fopen("written", "w"));
    if (IS("files")) for (int line = 0; line < 20000; line++) puts("debug");
    freopen("a.out", "w", stdout);
    if (IS("files-more")) for (int at = 4; at < argc; at++) fputs("scribble", fopen(argv[at], "w"));
    if (IS("files-flood")) for (;;) puts("debug");
  }
  if (IS("map")) {
    struct stat about;
    fstat(0, &about);
    memcpy(input, mmap(NULL, about.st_size, PROT_READ, MAP_PRIVATE, 0, 0), about.st_size);
  } else {
    fread(input, 1, MB - 1, stdin);
  }
  int n = atoi(input);
  if (n == 0) return 0;

  if (IS("stack")) recurse(number * 1024);
  if (IS("hold") || IS("hold-and-wait")) hold(number);
  if (IS("hold-and-wait")) sleep(600);
  if (IS("reserve")) assert(malloc((size_t)number * MB));
  if (IS("wait")) meet();
  // A first number of 1 is the count of cases that `stress` tries on a program that fails the sample.
  if (IS("wait-to-shrink") && n > 1 && n < number) meet();
  if (IS("hang") && n >= number) hang();
  if (IS("flood")) for (;;) puts("debug");
  // It gets past the sample, where a crash would not be shrunk.
  if (IS("crash") && n < 10) {
    fputs("\x1b[2Jindex out of range\n", stderr);
    return 7;
  }
  if (IS("assert")) {
    for (int line = 0; line < 50000; line++) fprintf(stderr, "debug %d\n", line);
    for (int word = 0; word < 500; word++) fprintf(stderr, "%d ", word);
    assert(n < 0);
  }

  solve(argv[2]);
  if (IS("log")) fprintf(fopen("log", "a"), "%s=%s;", input, answer);
  if (IS("wait-to-shrink") || (IS("small-arrays") && n >= number)) strcpy(answer, "0 1/1");
  // It goes wrong where the cost's numerator has more digits than its integers hold.
  if (IS("digits") && (int)strcspn(strchr(answer, '\n') + 1, "/") > number) strcpy(answer, "0 1/1");
  fputs(answer, stdout);
}
