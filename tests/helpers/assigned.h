// Changes a global setting for one scope, so that a failed test does not spoil the next.
#pragma once

#include <cfenv>
#include <utility>

namespace sqfree_test {

template <class T>
class Assigned {
public:
    Assigned(T& setting, T value) : setting_(setting), before_(std::exchange(setting, value)) {}
    ~Assigned() { setting_ = before_; }
    Assigned(const Assigned&) = delete;
    Assigned& operator=(const Assigned&) = delete;

private:
    T& setting_;
    T before_;
};

/// Restores the rounding mode and the other floating-point controls.
class FloatEnvironment {
public:
    FloatEnvironment() { std::fegetenv(&before_); }
    ~FloatEnvironment() { std::fesetenv(&before_); }
    FloatEnvironment(const FloatEnvironment&) = delete;
    FloatEnvironment& operator=(const FloatEnvironment&) = delete;

private:
    std::fenv_t before_{};
};

} // namespace sqfree_test
