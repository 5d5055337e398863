// A user's program that reaches the functions only by name, through GiNaC::parser.
#include <ginac-sqfree/sqfree.h>

#include <iostream>

int main() {
#ifndef WITHOUT_KEEP_LINKED
    ginac_sqfree::keep_linked();
#endif
    GiNaC::parser read;
    const GiNaC::ex decomposition = read("sqfree_gs(x^3-3*x+2)");
    std::cout << decomposition << '\n';
    return decomposition.is_equal(read("(x+2)*(x-1)^2")) ? 0 : 1;
}
