// What programs written for GCC take for granted, and libc++ lacks.
#pragma once

namespace __gnu_cxx {}

namespace std {
// With negative numbers the sign is whatever Euclid's algorithm leaves, as in GCC.
template <class _Number>
_LIBCPP_CONSTEXPR_SINCE_CXX14 _Number __gcd(_Number __a, _Number __b) {
  while (__b != 0) {
    _Number __rest = __a % __b;
    __a = __b;
    __b = __rest;
  }
  return __a;
}

template <class _Number>
_LIBCPP_CONSTEXPR _Number __lg(_Number __n) {
  return sizeof __n > 8 && (unsigned __int128)__n >> 64 ? 127 - __builtin_clzll((unsigned __int128)__n >> 64)
                                                        : 63 - __builtin_clzll(__n);
}

// C++98 allowed `make_pair<int, int>(a, b)`.
template <class _First, class _Second>
pair<_First, _Second> make_pair(const __type_identity_t<_First>& __first, const __type_identity_t<_Second>& __second) {
  return pair<_First, _Second>(__first, __second);
}

// GCC lets any type be a character, and contestants use basic_string<int> for a vector.
inline namespace _LIBCPP_ABI_NAMESPACE {
template <class _Char>
struct char_traits {
  using char_type = _Char;
  using int_type = unsigned long;
  using off_type = streamoff;
  using pos_type = streampos;
  using state_type = mbstate_t;

  static void assign(_Char& __to, const _Char& __from) { __to = __from; }
  static bool eq(const _Char& __a, const _Char& __b) { return __a == __b; }
  static bool lt(const _Char& __a, const _Char& __b) { return __a < __b; }
  static _Char* move(_Char* __to, const _Char* __from, size_t __n) {
    return (_Char*)memmove(__to, __from, __n * sizeof(_Char));
  }
  static _Char* copy(_Char* __to, const _Char* __from, size_t __n) { return move(__to, __from, __n); }
  static _Char* assign(_Char* __to, size_t __n, _Char __value) { return std::fill_n(__to, __n, __value), __to; }
  static int compare(const _Char* __a, const _Char* __b, size_t __n) {
    auto __ends = std::mismatch(__a, __a + __n, __b);
    return __ends.first == __a + __n ? 0 : *__ends.first < *__ends.second ? -1 : 1;
  }
  static size_t length(const _Char* __text) {
    size_t __n = 0;
    while (!(__text[__n] == _Char())) __n++;
    return __n;
  }
  static const _Char* find(const _Char* __text, size_t __n, const _Char& __value) {
    const _Char* __found = std::find(__text, __text + __n, __value);
    return __found == __text + __n ? nullptr : __found;
  }
};
}  // namespace _LIBCPP_ABI_NAMESPACE

#if __cplusplus >= 202002L
// C++20 reads only into arrays, which breaks `cin >> s + 1`.
template <class _Pointer>
  requires is_same_v<remove_cvref_t<_Pointer>, char*>
istream& operator>>(istream& __in, _Pointer&& __to) {
  string __word;
  if (__in >> __word) strcpy(__to, __word.c_str());
  return __in;
}
#endif
}  // namespace std

inline _LIBCPP_CONSTEXPR __int128 abs(__int128 __n) { return __n < 0 ? -__n : __n; }
inline _LIBCPP_CONSTEXPR __float128 abs(__float128 __x) { return __x < 0 ? -__x : __x; }
namespace std {
using ::abs;
}

extern "C" char* gets(char*);
typedef unsigned int uint;
typedef unsigned long ulong;
typedef unsigned short ushort;

#define M_PIl 3.141592653589793238462643383279502884L
