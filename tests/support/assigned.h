// Changes a global setting for one scope, so that a failed test does not spoil the next.
#pragma once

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

} // namespace sqfree_test
