// Where argument-order.ts keeps the arguments that it has evaluated ahead of their turn. The last to be held is the
// first to be asked for, so a stack for each type will do, even in a recursion.
#pragma once

template <class _Value>
struct __holder {
  using _Plain = std::__remove_cvref_t<_Value>;
  static std::deque<_Plain>& __stack() {
    static std::deque<_Plain> __values;
    return __values;
  }
  static void __put(_Value&& __value) { __stack().push_back(std::move(__value)); }
  static _Plain __take() {
    _Plain __value = std::move(__stack().back());
    __stack().pop_back();
    return __value;
  }
};

template <class _Value>
struct __holder<_Value&&> : __holder<_Value> {};

template <class _Value>
struct __holder<_Value&> {
  static void __put(_Value& __value) { __holder<_Value*>::__put(std::addressof(__value)); }
  static _Value& __take() { return *__holder<_Value*>::__take(); }
};

template <class _Value>
void __hold(_Value&& __value) {
  __holder<_Value>::__put(std::forward<_Value>(__value));
}

template <class _Value>
decltype(auto) __held() {
  return __holder<_Value>::__take();
}
