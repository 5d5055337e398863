// A bound on the time that a forecast may take.
#pragma once

namespace ginac_sqfree {

/// Ends a forecast that has shown nothing. The call goes on without it.
struct Inconclusive {};

/// In estimated nanoseconds, so that the outcome does not depend on the machine.
class Budget {
public:
    explicit Budget(double work) : left_(work) {}

    void add(double work) { left_ += work; }

    /// Throws Inconclusive, and spends nothing, if too little is left.
    void spend(double work) {
        if (work > left_)
            throw Inconclusive{};
        left_ -= work;
    }

private:
    double left_;
};

} // namespace ginac_sqfree
