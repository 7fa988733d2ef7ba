/** EnergyPlus output tables. */
package org.simaudit.data.internal.format.energyplus;
