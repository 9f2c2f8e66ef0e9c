global using System.Globalization;
global using System.Text;
global using System.Text.RegularExpressions;
global using NegotiationApp.Core.Bundles;
global using NegotiationApp.Core.Lists;
global using NegotiationApp.Core.Sessions;
global using NegotiationApp.Core.Views;
