<#-- The build fills this in from the poms of the application's dependencies. -->
# Libraries in Lockstep

The jars in `lib` whose names do not begin with `lockstep-` are the work of others, included unchanged. The licence
texts and notices that a jar carries are copied to its folder in `notices`. For the rest, follow the link.

| jar | project | licence, as the project declares it |
| --- | --- | --- |
<#list dependencyMap as entry>
<#assign library = entry.getKey()>
| `${library.artifactId}-${library.version}.jar` | <#if library.url??>[${library.name!library.artifactId}](${library.url})<#else>${library.name!library.artifactId}</#if> | <#list library.licenses as licence><#if licence.url??>[${licence.name}](${licence.url})<#else>${licence.name}</#if><#sep>; </#list> |
</#list>

## Inside OR-Tools

The native jars of OR-Tools hold code from further projects, which their poms do not declare. Each link leads to the
source code and the text of its licence.

| project | native libraries | licence |
| --- | --- | --- |
| [Abseil](https://github.com/abseil/abseil-cpp) | `absl`, `abseil` | Apache-2.0 |
| [bzip2](https://sourceware.org/bzip2/) | `bz2` | bzip2-1.0.6 |
| [COIN-OR](https://github.com/coin-or) | `Cbc`, `Cgl`, `Clp`, `CoinUtils`, `Osi` | EPL-2.0 |
| [Eigen](https://gitlab.com/libeigen/eigen) | compiled into `ortools` | MPL-2.0 |
| [HiGHS](https://github.com/ERGO-Code/HiGHS) | `highs` | MIT |
| [Protocol Buffers](https://github.com/protocolbuffers/protobuf) | `protobuf` | BSD-3-Clause |
| [RE2](https://github.com/google/re2) | `re2` | BSD-3-Clause |
| [SCIP and SoPlex](https://github.com/scipopt) | `scip` | Apache-2.0 |
| [utf8_range](https://github.com/protocolbuffers/utf8_range) | `utf8` | MIT |
| [zlib](https://zlib.net) | `z`, `zlib1` | Zlib |
