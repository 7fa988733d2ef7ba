/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Derivation</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * A series that is worked out from successive rows.
 * <!-- end-model-doc -->
 * @see org.simaudit.model.internal.ecore.PlanPackage#getDerivation()
 * @generated
 */
public enum Derivation implements Enumerator {
	/**
	 * The '<em><b>Gaps</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time from each value to the next, where the values are time stamps.
	 * <!-- end-model-doc -->
	 * @see #GAPS_VALUE
	 * @generated
	 * @ordered
	 */
	GAPS(0, "gaps", "gaps"),

	/**
	 * The '<em><b>Axis Gaps</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time on the axis from each observation to the next.
	 * <!-- end-model-doc -->
	 * @see #AXIS_GAPS_VALUE
	 * @generated
	 * @ordered
	 */
	AXIS_GAPS(1, "axisGaps", "axis-gaps"),

	/**
	 * The '<em><b>Increments</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The amount of each interval between cumulative readings.
	 * <!-- end-model-doc -->
	 * @see #INCREMENTS_VALUE
	 * @generated
	 * @ordered
	 */
	INCREMENTS(2, "increments", "increments");

	/**
	 * The '<em><b>Gaps</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time from each value to the next, where the values are time stamps.
	 * <!-- end-model-doc -->
	 * @see #GAPS
	 * @generated
	 * @ordered
	 */
	public static final int GAPS_VALUE = 0;

	/**
	 * The '<em><b>Axis Gaps</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time on the axis from each observation to the next.
	 * <!-- end-model-doc -->
	 * @see #AXIS_GAPS
	 * @generated
	 * @ordered
	 */
	public static final int AXIS_GAPS_VALUE = 1;

	/**
	 * The '<em><b>Increments</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The amount of each interval between cumulative readings.
	 * <!-- end-model-doc -->
	 * @see #INCREMENTS
	 * @generated
	 * @ordered
	 */
	public static final int INCREMENTS_VALUE = 2;

	/**
	 * An array of all the '<em><b>Derivation</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Derivation[] VALUES_ARRAY =
		new Derivation[] {
			GAPS,
			AXIS_GAPS,
			INCREMENTS,
		};

	/**
	 * A public read-only list of all the '<em><b>Derivation</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Derivation> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Derivation</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Derivation get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Derivation result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Derivation</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Derivation getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Derivation result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Derivation</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Derivation get(int value) {
		switch (value) {
			case GAPS_VALUE: return GAPS;
			case AXIS_GAPS_VALUE: return AXIS_GAPS;
			case INCREMENTS_VALUE: return INCREMENTS;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Derivation(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Derivation
