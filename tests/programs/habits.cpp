// Habits that g++ takes, and that Clang for wasm would get wrong if the page did not see to them.
#include <bits/stdc++.h>

#define main() declaredOnly(); void solveStreams()
#include "../../solutions/split.cpp"
#undef main

int taken;
int next() { return ++taken; }
int digitsOf(int first, int second, int third) { return 100 * first + 10 * second + third; }
#define NEXT next()
#define PAIR(x, y) make_pair(x, y)

int main() {
#ifndef ONLINE_JUDGE
  freopen("wine.in", "r", stdin);
#endif
  if (fopen("local.in", "r")) freopen("local.in", "r", stdin);
  ios::sync_with_stdio(false);

  // Arguments are evaluated from the right, but those in braces from the left.
  assert(digitsOf(next(), NEXT,  // a comment
                  next()) == 321);
  taken = 0;
  assert(digitsOf(0, digitsOf(0, next(), next()), next()) == 321);
  pair<int, int> called(next(), next()), braced{next(), next()}, byMacro = PAIR(next(), next());
  assert(called == make_pair(5, 4) && braced == make_pair(6, 7) && byMacro == make_pair(9, 8));

  basic_string<int> list;
  list += 7, list += list, list.insert(list.begin(), 5);
  assert(list.size() == 3 && list.find(7) == 1 && list < list + 1);

  long wide = 1L << 40;
  char text[30];
  sprintf(text, "%ld", wide);
  assert(atol(text) == wide && LONG_MAX > wide);

  volatile long double one = 1, tiny = 1e-25L, small = 1e-18L;
  assert(one + tiny == one && one + small > one);

  solveStreams();
}
