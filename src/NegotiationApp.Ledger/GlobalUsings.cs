global using System.Collections.Immutable;
global using System.Text.Json.Serialization;
global using NegotiationApp.Ledger.Bundles;
global using NegotiationApp.Ledger.Facts;
global using NegotiationApp.Ledger.Lines;
global using NegotiationApp.Ledger.Lists;
global using NegotiationApp.Ledger.Money;
global using NegotiationApp.Ledger.Sums;
