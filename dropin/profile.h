// What decides whether a call goes to the library or to GiNaC.
#pragma once

#include <ginac/ex.h>

namespace ginac_sqfree::dropin {

struct Profile {
    /// Adds e. It stops at anything but a rational function of symbols over Q.
    void add(const GiNaC::ex& e);

    bool is_over_q = true;
    bool has_fraction = false; ///< Among its numbers.
    bool has_pole = false;
    bool divides_by_sum = false;
    /// The degrees of all its powers together.
    double weight = 0;

private:
    void add_power(const GiNaC::ex& base, const GiNaC::ex& exponent);
    void add_number(const GiNaC::ex& number);
};

} // namespace ginac_sqfree::dropin
