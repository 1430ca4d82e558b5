// A modern contestant's template: GCC's extensions, fast input and output, and arrays far larger than it needs.
#pragma GCC optimize("Ofast,unroll-loops")
#pragma GCC target("avx2,popcnt")
#include <bits/stdc++.h>
#include <immintrin.h>
#include <unistd.h>

#include <ext/pb_ds/assoc_container.hpp>
#include <ext/pb_ds/tree_policy.hpp>
using namespace __gnu_pbds;
template <class Key>
using OrderedSet = tree<Key, null_type, std::less<Key>, rb_tree_tag, tree_order_statistics_node_update>;

// Under another name it would have to return a value.
#define main() declaredOnly(); void solveStreams()
#include "../../solutions/split.cpp"
#undef main

#define int long long
int spare[20000000], factorial[5000000] = {1, 1};
char text[1 << 20];
struct Edge {
  int to, next;
  bool operator<(const Edge& other) { return to < other.to; }
} edges[2000000];
pair<int, int> pairs[500000];

signed main() {
#ifndef ONLINE_JUDGE
  return 1;
#endif
  size_t length = read(0, text, 2);
  text[length++] = getchar_unlocked();
  length += fread(text + length, 1, sizeof text - length, stdin);
  assert(spare[length]++ == 0 && factorial[1] == 1 && factorial[length] == 0);

  bitset<200> marks;
  marks[3] = marks[130] = true;
  assert(marks._Find_first() == 3 && marks._Find_next(3) == 130 && marks._Find_next(130) == 200);
  assert(__gcd(Int(12) << 70, Int(18) << 70) == Int(6) << 70 && __lg(1LL << 40) == 40 && abs(-LITRE) == LITRE);

  sort(edges, edges + 10);
  assert(pairs[length].first == edges[length].to);

  istringstream input(text);
  auto* keyboard = cin.rdbuf(input.rdbuf());
  solveStreams();
  cin.rdbuf(keyboard);
  for (int line = 0; line < 2000; line++) fprintf(stderr, "still debugging after %lld lines of it\n", line);
  cerr << double(clock()) / CLOCKS_PER_SEC << " s" << endl;
}
