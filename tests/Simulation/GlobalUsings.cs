global using NegotiationApp.Core.Bundles;
global using NegotiationApp.Core.Lists;
global using NegotiationApp.Core.Preferences;
global using NegotiationApp.Core.Procedures;
global using NegotiationApp.Core.Sessions;
global using NegotiationApp.Core.Settlement;
global using NegotiationApp.Core.Views;
global using NegotiationApp.Core.WaysOut;
