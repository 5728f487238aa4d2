/** As a module, the example can reach nothing but what Coplanar exports. */
module example {
    requires dev.coplanar.filter;
}
