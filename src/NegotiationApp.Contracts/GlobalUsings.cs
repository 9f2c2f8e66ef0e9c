global using System.Collections.Immutable;
global using System.Text.Json.Serialization;
global using NegotiationApp.Contracts.Bundles;
global using NegotiationApp.Contracts.Lists;
global using NegotiationApp.Contracts.Money;
global using NegotiationApp.Contracts.Moves;
global using NegotiationApp.Contracts.Phrases;
global using NegotiationApp.Contracts.Views;
