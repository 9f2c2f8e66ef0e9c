global using Microsoft.EntityFrameworkCore;
global using NegotiationApp.Core.Bundles;
global using NegotiationApp.Core.Records;
global using NegotiationApp.Core.Sessions;
global using NegotiationApp.Storage.Tables;
